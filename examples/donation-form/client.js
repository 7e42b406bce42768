import { safeValidate } from 'paramguard/lite';
import { donation, languages } from './rules.js';
import { texts } from './texts.js';

const form = document.querySelector('form');
const fields = form.elements;
const preferred = navigator.languages.map((tag) => tag.split('-')[0]);

let language = preferred.find((tag) => languages.includes(tag)) ?? 'en';
/** One of 'editing', 'checked', 'sending', 'unconfirmed' and 'thanked'. */
let stage = 'editing';
/** The errors of the server's last 422, each kept until its field is edited. */
let refusals = [];
let gift;

const check = () => donation[language].safeValidate(new FormData(form));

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

  const failures = currentFailures();
  for (const field of form.querySelectorAll('[required]')) {
    const failure = failures.find(({ key }) => key === field.name);
    field.setAttribute('aria-invalid', String(failure !== undefined));
    failureSlot(field.name).lang = failure?.language ?? language;
    setText(failureSlot(field.name), failure?.message ?? '');
  }
  setText(document.getElementById('status'), statusText(failures));
}

/** Posts the form, and gives the stage that follows. */
async function send() {
  const sentIn = language;
  const response = await fetch(form.action, {
    method: 'POST',
    headers: { 'Accept-Language': sentIn },
    body: new URLSearchParams(new FormData(form)),
    signal: AbortSignal.timeout(15_000),
  });
  if (response.status === 422) {
    const { errors } = await response.json();
    refusals = errors
      .filter(({ key }) => failureSlot(key))
      .map((error) => ({ ...error, language: sentIn }));
    return refusals.length > 0 ? 'checked' : 'unconfirmed';
  }
  if (!response.ok) return 'unconfirmed';
  gift = await response.json();
  form.reset();
  return 'thanked';
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (stage === 'sending') return;
  refusals = [];
  stage = check().ok ? 'sending' : 'checked';
  render();
  if (stage === 'sending') {
    stage = await send().catch(() => 'unconfirmed');
    render();
  }
  form.querySelector('[aria-invalid="true"]')?.focus();
});

/** Rewrites the amount too, or a German "1.000" would become one euro in English. */
function switchLanguage(next) {
  const { ok, output } = safeValidate(
    { amount: fields.amount.value },
    { amount: { required: true, type: 'number' } },
    { coerce: true, numberLocale: language },
  );
  if (ok)
    fields.amount.value = output.amount.toLocaleString(next, { maximumSignificantDigits: 21 });
  language = next;
}

form.addEventListener('input', ({ target }) => {
  if (target === fields.language) switchLanguage(target.value);
  refusals = refusals.filter(({ key }) => key !== target.name);
  render();
});

render();
