import type { Template } from '../template.js';

/** English messages, which need no `addLocale`. Every shipped locale has these phrases. */
export default {
  tag: 'en',
  phrases: {
    sentence: '{label} {reason}',
    rootLabel: 'input',
    keyLabel: 'the key {label}',

    invalid: 'is invalid',
    required: 'is required',
    absent: 'must be absent',
    notBlank: 'must not be blank',
    nullable: 'must not be null',
    accepted: 'must be accepted',

    string: 'must be a string',
    number: 'must be a number',
    integer: 'must be an integer',
    bigint: 'must be a big integer',
    boolean: 'must be true or false',
    date: 'must be a date',
    plainDate: 'must be a date as YYYY-MM-DD',
    plainTime: 'must be a time such as 14:30',
    file: 'must be a file',
    array: 'must be an array',
    object: 'must be an object',
    isA: 'must be an instance of {arg}',
    isReference: 'must be an ID',
    isJson: 'must be valid JSON',

    singleValue: 'must be a single value',
    numberComma: 'must be a number without a comma',
    numberSeparators: 'has a thousands or decimal separator in the wrong place',
    tooManyDigits: 'has too many digits to be stored exactly',
    currencySign: 'must be a number without a currency sign',
    percentSign: 'must be a number without a % sign',
    otherCurrency: 'must be an amount in the expected currency',
    currencyDecimals: 'has more decimals than its currency',
    percentage: 'must be a percentage, with a % sign',
    formConflict: 'was sent both as a value and as a group of fields',
    ambiguousDate: 'could be read with the day or the month first; write it as YYYY-MM-DD',
    dayFirst: 'must have the day before the month',
    monthFirst: 'must have the month before the day',
    fourDigitYear: 'must be a date with a four-digit year',
    skippedTime: 'is a time that the clocks skip in this time zone',
    noSuchDay: 'must be a date that exists in the calendar',
    noSuchTime: 'must be a date with a time from 00:00:00 to 23:59:59',
    wrongWeekday: 'must be a date that falls on the weekday it names',
    ambiguousZone:
      'must be a date with an offset such as +02:00, because its time zone name is ambiguous',
    unknownZone: 'must be a date with a known time zone, or an offset such as +02:00',
    zonesDisagree: 'must be a date whose offset agrees with its time zone',
    englishMonth: 'must be a date with the month in English, or as YYYY-MM-DD',
    otherCalendar: 'must be a date in the Gregorian calendar, as YYYY-MM-DD',
    lostPlus: 'must be a date, but has a space in place of a +; in a query string, write + as %2B',

    isEmail: 'must be an email address',
    isUrl: 'must be a URL',
    urlScheme: 'must be a URL that starts with a scheme, such as https://',
    allowedScheme: 'must be a URL that starts with an allowed scheme',
    isUuid: 'must be a UUID',
    isIp: 'must be an IP address',
    isIpVersion: 'must be an IPv{arg} address',
    isIsoDateTime: 'must be a date and time such as 2026-05-27T10:00:00Z',

    includedIn: 'must be one of: {arg}',
    notIncludedIn: 'is not an allowed value',
    equals: 'must equal {arg}',
    sameAs: 'must match {arg}',
    distinct: 'must not have duplicates',
    distinctBy: 'must not have two items with the same {arg}',
    format: 'is not in the expected format',

    min: 'must be at least {arg}',
    max: 'must be at most {arg}',
    greaterThan: 'must be greater than {arg}',
    lessThan: 'must be less than {arg}',
    inRange: 'must be between {min} and {max}',
    multipleOf: 'must be a multiple of {arg}',
    notBefore: 'must not be before {arg}',
    notAfter: 'must not be after {arg}',
    before: 'must be before {arg}',
    after: 'must be after {arg}',

    maxSize: 'must not be larger than {arg}',
    mimeType: 'must be a file of type {arg}',

    minLength: {
      one: 'must be at least {arg} character long',
      other: 'must be at least {arg} characters long',
    },
    maxLength: {
      one: 'must be at most {arg} character long',
      other: 'must be at most {arg} characters long',
    },
    lengthEquals: {
      one: 'must be exactly {arg} character long',
      other: 'must be exactly {arg} characters long',
    },
    lengthRange: {
      one: 'must be {min} to {max} character long',
      other: 'must be {min} to {max} characters long',
    },
    lengthFrom: {
      one: 'must be at least {min} character long',
      other: 'must be at least {min} characters long',
    },
    minItems: {
      one: 'must have at least {arg} item',
      other: 'must have at least {arg} items',
    },
    maxItems: {
      one: 'must have at most {arg} item',
      other: 'must have at most {arg} items',
    },
    itemsEquals: {
      one: 'must have exactly {arg} item',
      other: 'must have exactly {arg} items',
    },
    itemsRange: {
      one: 'must have {min} to {max} item',
      other: 'must have {min} to {max} items',
    },
    itemsFrom: {
      one: 'must have at least {min} item',
      other: 'must have at least {min} items',
    },

    arrayOfHashes: 'must be an array of objects',
    anyOf: 'does not match any allowed form',
    unknown: 'is not allowed',
    maxDepth: 'is nested too deeply',

    unique: 'is already taken',
    exists: 'does not exist',
  },
} satisfies { tag: string; phrases: Record<string, Template> };
