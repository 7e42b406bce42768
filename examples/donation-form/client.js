import { anyAmount, donation, languages } from './rules.js';
import { texts } from './texts.js';

const form = document.querySelector('form');
const fields = form.elements;
const button = form.querySelector('button');
const status = document.getElementById('status');
const preferred = navigator.languages.map((tag) => tag.split('-')[0]);

let language = preferred.find((tag) => languages.includes(tag)) ?? 'en';
/** One of 'editing', 'checked', 'sending', 'unconfirmed' and 'thanked'. */
let stage = 'editing';
/** The errors of the server's last 422, each kept until its field is edited. */
let refusals = [];
let gift;

const check = () => donation[language].safeValidate(new FormData(form));

/** After the thanks the form is empty, and checking it would put failures in their place. */
const maySubmit = () => stage !== 'sending' && stage !== 'thanked';

function currentFailures() {
  if (stage !== 'checked') return [];
  // A server-only rule has its words under its name. Others stay in the language they came in.
  const translated = refusals.map((refusal) => {
    const message = texts[language][refusal.rule];
    return message ? { key: refusal.key, message } : refusal;
  });
  return [...check().failures, ...translated];
}

function statusText(failures) {
  const text = texts[language];
  if (failures.length > 0) return text.invalid;
  if (stage !== 'thanked') return text[stage] ?? '';
  const euros = gift.amount.toLocaleString(language, { style: 'currency', currency: 'EUR' });
  return text.thanks(gift.name, euros);
}

// Never HTML. Unchanged text is left alone, or the live status would be read out at every key.
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

const failureSlot = (key) => document.getElementById(`${key}-failure`);

function render() {
  document.documentElement.lang = language;
  fields.language.value = language;
  for (const element of document.querySelectorAll('[data-text]')) {
    setText(element, texts[language][element.dataset.text]);
  }

  // The button stays enabled, so that it keeps the focus.
  for (const field of fields) field.disabled = stage === 'sending' && field !== button;
  button.setAttribute('aria-disabled', String(!maySubmit()));

  const failures = currentFailures();
  for (const field of form.querySelectorAll('[required]')) {
    const failure = failures.find(({ key }) => key === field.name);
    field.setAttribute('aria-invalid', String(failure !== undefined));
    failureSlot(field.name).lang = failure?.language ?? language;
    setText(failureSlot(field.name), failure?.message ?? '');
  }
  setText(status, statusText(failures));
}

/** Posts the form, and gives the stage that follows. */
async function send(body) {
  const response = await fetch(form.action, {
    method: 'POST',
    headers: { 'Accept-Language': language },
    body,
    signal: AbortSignal.timeout(15_000),
  });
  if (response.status === 422) {
    const { errors } = await response.json();
    refusals = errors
      .filter(({ key }) => failureSlot(key))
      .map((error) => ({ ...error, language }));
    return refusals.length > 0 ? 'checked' : 'unconfirmed';
  }
  if (!response.ok) return 'unconfirmed';
  gift = await response.json();
  form.reset();
  return 'thanked';
}

/** On a small screen, the answer to a submission may lie beyond either edge. */
function reveal() {
  const invalid = form.querySelector('[aria-invalid="true"]');
  // Taking the focus out of the fields closes a phone's keyboard, which would cover the status.
  (invalid ?? button).focus({ preventScroll: true });
  (invalid?.closest('.field') ?? status).scrollIntoView({ block: 'nearest' });
}

function moveTo(next) {
  stage = next;
  render();
  reveal();
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (!maySubmit()) return reveal();
  refusals = [];
  if (!check().ok) return moveTo('checked');
  // Before the fields are disabled, since a form leaves those out.
  const body = new URLSearchParams(new FormData(form));
  moveTo('sending');
  moveTo(await send(body).catch(() => 'unconfirmed'));
});

// A double click or a held key is one request, however soon the answer to it comes.
button.addEventListener('click', (event) => {
  if (event.detail > 1) event.preventDefault();
});
form.addEventListener('keydown', (event) => {
  if (event.repeat && event.key === 'Enter') event.preventDefault();
});

/** Rewrites the amount too, or a German "1.000" would be no amount in English. */
function switchLanguage(next) {
  const { ok, output } = anyAmount.safeValidate(
    { amount: fields.amount.value },
    { numberLocale: language },
  );
  if (ok) {
    const minimumFractionDigits = Number.isInteger(output.amount) ? 0 : 2;
    fields.amount.value = output.amount.toLocaleString(next, { minimumFractionDigits });
  }
  language = next;
}

form.addEventListener('input', ({ target }) => {
  if (target === fields.language) switchLanguage(target.value);
  // What was said of the last donation does not hold for this one.
  else if (stage !== 'checked') stage = 'editing';
  refusals = refusals.filter(({ key }) => key !== target.name);
  render();
});

render();
