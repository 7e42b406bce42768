// A minifier cannot know which properties are private to the package, so it shortens none.
// A name belongs here only if, everywhere in src/, it is never read from or shown to a program or
// another library, and never reached through text, as in `object[name]` or an SQL column.
export const INTERNAL_NAMES = `
  engine expanded fallback loop moment
  categoryOf joinChoices mistakeWithin
  afterGate answer areAsSent aside ask askAt askedFor askers beside bindingsFor blanks branch
  callbacks callOf calls callValues capacity cellAt checkAsKnown checkAsLatest choices choicesIn
  comparesMembers conclude condition confirms container contents contest conversion convert copied
  copyUnknown core countAt current decimals declared defaults derived digitsAlone digitsWithWeekday
  directAsync directVerdict doubts emitterOf enclosing withAlternatives fail failTried fault feed
  feedLater figure findings firstStopped forDefault gate gates grow hasLeadingZeros hasNotedWait
  hasOtherYears hasRoot hasText hasTrailingMinus hasWeekday hasWording holder holds how inside
  invoke isAboutContent isAllowedBlank isBusy isHeldBack isIdle isKnown isLayered isNegative
  isOfUpdate isOpen isPlain isQueued isRelative isSecret isShape isTentative isUntagged isWeighed
  kept keysToStrip kin kind late later latest leadTo leaf leaves letsBy lower lowering made
  makeInFull mayPutDayAfterYear mayWait members membersPerCall mistakes mode modeOf modes normalized
  numbersFrom numbersOf onFailure openRoot others outcomes owned ownZero partAt partialRoot parts
  partsLeft passes phase phrase phraseOf place prepared preset queueTask queueWalk reached
  readInFull readings readTag recall recent rejectUnknown remembers repeatsSibling report reportIn
  rethrow ruleNames rulesBoundTo runs schemaCalls scope scopeIn serves settle shown sibling
  sightings signs sumFrom takeOver tally testOfTimes tried turns uncaughtAt under valueAt variant
  visible visibleAt walk watch watched weight whole withoutCustomMessages
  accepts acceptsAlone addRule alwaysDemands another argLabel asked asker asksForClass asksNested
  audience awaited bails besideValue bindings butForTag byCheck callsBeforeCode canWriteOut
  caseNamed catcher catching checkAsync checkBlank checkOnce choiceBudget classes collect
  complaintsOf conditions containers contestIn covers createChild customMessage decide deciding
  deliver demands describers differs digits direct dispatch dispatchWithClasses dropsBlanks
  dropsNull earlier emitRead emitRound emitValue endings english entriesOf errorHandlers eventWith
  expects exponent facts failing failTag fallbackOf fallbacks favourite feedsOthers fieldBudget
  finish follow forConditions forDefaults fork forks forksMade frame given goOn groupSize handlerOf
  handlersOf handsOn hasCases hasConverted hasNested hasOtherSecret hasTag hears hearsEveryCall
  holdsBack holdsSchema identity ifNothingCame inherited inner isAboutKey isAboutKeys isAlone
  isAmended isAsync isBatched isCaught isClass isContested isCutShort isDemanded isEmpty
  isFirstToAskFor isFixedFor isForm isFull isGated isHidden isIndex isInside isLasting isLeftOut
  isLenient isListening isOfPartial isOptional isOvertaken isOwn isOwned isOwner isPartial isQuiet
  isRead isRepeated isRoot isSpent isStructural isTag isTrial isYesNo joinedWith judge
  keysUnder kinds lasting layout lazies likeness linkTo lists localesFor loss makesList mapRules matching
  mayBeLeftOut mayGenerate mayHold member memberAt memory merged messageFor mindsMissing names
  narrowestKey needsSiblings needsValue node noteLoss notes ofCode onChange onEnd origin originOf
  outcome outer own owner ownErrorHandlers parents passOn patterns pending pinned plainValue plans
  preparesWithin preparing previews provenType reader readGroup reading readsSiblings recognise
  registries rehearsal repeatsSecret reread resolved resolver revisits roundOfDefault rounds
  runInTurn runLong scheduler selector sent setFallback settings settled setValidatorMessage shape
  shapes siblingIn sink sources spare specialize stage steps stepsForMissing stopAt stopped
  subPath subscribedAs subscription supervise tagIndex takesAnyValue takesNull takesUndefined
  telling template templates terms tidy told traits trial trialAt trials unnamed updatable vacancy
  variantOf varying voice voiceFor voiceOf wall wasSent within worded wording
  converter isField itemNames noteArrival placeDirection refusesFalse standsIn takesBlank
  watchColumns watchDoubts withRowsAsSent
  catalogue customMessages customRules onRuleChange retold showDate showList showScaled showSize spotOf
`
  .trim()
  .split(/\s+/);
