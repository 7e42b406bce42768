// Reading a bound such as `today` takes microseconds. Days begin and clocks change only on whole
// seconds, so a reading holds for the second in which it was made.
import { type DateSettings, instantOfNow } from '../coercion/dates/settings.js';
import { BoundedCache } from '../values/bounded-cache.js';
import { Refusal } from '../values/refusal.js';
import { ANY_CALL, type Moment, momentOfArgument } from './moments.js';

const SECOND = 1000;

/** The latest reading of one text in one zone. */
class Limit {
  moment: Moment | undefined = undefined;
  /** Whether reading the text asks for the time. */
  isRelative = false;
  /** The time at which it was read, and the start of that second. */
  readAt = Number.NaN;
  validFrom = Number.NaN;

  constructor(
    readonly text: string,
    readonly timeZone: string,
  ) {}

  for(settings: DateSettings): Moment | Refusal {
    const { moment } = this;
    if (moment === undefined) return this.#read(settings);
    if (!this.isRelative) return moment;
    const { readAt, validFrom } = this;
    const now = instantOfNow(settings);
    if (!(now >= validFrom && now < validFrom + SECOND)) return this.#read(settings, now);
    const { instant, reading } = moment;
    // `2 hours ago` moves with the clock, where `today` stands still.
    return reading?.kind === 'counted' ? { instant: instant + (now - readAt), reading } : moment;
  }

  #read(settings: DateSettings, knownNow?: number): Moment | Refusal {
    let readAt = knownNow;
    const now = () => {
      readAt ??= instantOfNow(settings);
      return new Date(readAt);
    };
    const moment = momentOfArgument(this.text, { ...settings, now });
    this.moment = moment instanceof Refusal ? undefined : moment;
    this.isRelative = readAt !== undefined;
    this.readAt = readAt ?? Number.NaN;
    this.validFrom = Math.floor(this.readAt / SECOND) * SECOND;
    return moment;
  }
}

/** Zones may come from requests, and so may the bounds of plain rules. */
const MAX_ZONES = 100;
const MAX_TEXTS = 100;

const newZone = () => new BoundedCache<string, Limit>(MAX_TEXTS);

/** The readings under one `dateOrder`. */
class Limits {
  readonly #zones = new BoundedCache<string, BoundedCache<string, Limit>>(MAX_ZONES);
  #latest: Limit | undefined = undefined;

  get(text: string, timeZone: string): Limit {
    const latest = this.#latest;
    const isSame = latest !== undefined && latest.text === text && latest.timeZone === timeZone;
    return isSame ? latest : this.#find(text, timeZone);
  }

  #find(text: string, timeZone: string): Limit {
    this.#latest = this.#zones.get(timeZone, newZone).get(text, () => new Limit(text, timeZone));
    return this.#latest;
  }
}

const anyOrder = /* @__PURE__ */ new Limits();
const dayFirst = /* @__PURE__ */ new Limits();
const monthFirst = /* @__PURE__ */ new Limits();
/** Apart, since they count from the real clock, where a call may have its own `now`. */
const beforeCalls = /* @__PURE__ */ new Limits();

/** The moment that a rule's own date text names in this call. */
export function limitOf(text: string, settings: DateSettings): Moment | Refusal {
  const { dateOrder, timeZone } = settings;
  const limits = dateOrder === undefined ? anyOrder : dateOrder === 'dmy' ? dayFirst : monthFirst;
  return limits.get(text, timeZone).for(settings);
}

/** The moment that it names without a call's options. Plain rules ask for it in each call. */
export const limitInAnyCall = (text: string): Moment | Refusal =>
  beforeCalls.get(text, ANY_CALL.timeZone).for(ANY_CALL);
