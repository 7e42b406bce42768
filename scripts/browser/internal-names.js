// A minifier cannot know which properties are private to the package, so it shortens none.
// A name belongs here only if, everywhere in src/, it is never read from or shown to a program or
// another library, and never reached through text, as in `object[name]` or an SQL column.
export const INTERNAL_NAMES = `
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
  catalogue customMessages customRules explain onRuleChange retold showDate showList showScaled showSize spotOf
`
  .trim()
  .split(/\s+/);
