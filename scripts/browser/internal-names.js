// A minifier cannot know which properties are private to the package, so it shortens none.
// A name belongs here only if, everywhere in src/, it is never read from or shown to a program or
// another library, and never reached through text, as in `object[name]` or an SQL column.
export const INTERNAL_NAMES = `
  accepts acceptsAlone addGuard addStep argLabel asked audience awaited best bindings branches butForTag
  callsBeforeCode canChange caseNamed checkAsync checkField classes collect complaintsOf
  conditions converter createChild customMessage decidesOn deliver demands digits direct dispatch
  dispatchWithClasses earlier emitRound endings english errorHandlers eventWith expects exponent
  finish follow fork forks forksMade given groupSize handlerOf handlersOf hasOnlyFields
  hasPartialFields hasTest hears hearsEveryCall holdsBack holdsSchema identity inherited inner
  isAboutKey isAsync isBatched isClass isCutShort isDefault isEmpty isForm isFull isLasting
  isListening isOvertaken isOwn isRoot isShared isSpent isTrial isYesNo joinedWith keysUnder
  layers listed lists localesFor loss mapRules matching mayBeSecret mayGenerate mayWait member
  members merged mindsMissing names narrowestKey node noteLoss ofCode ofSchema ofTemplate onChange
  onEnd origin originOf outer own owner ownErrorHandlers ownsPlace patterns pending pinned
  planner plans planWith prepares provenType reading readsKey readsSiblings rechecks
  rechecksGuards recognise registries resolved revisits runInTurn runLong runNode scheduler secrecy
  selector sent settings settled setValidatorMessage shape shapes siblingIn sources
  specialize stage standsAlone step steps stopAt stopped stranger subPath subscribedAs
  subscription supervise tagIndex takesAnyValue targetOf telling template templates told
  transforms trial trialAt trials twins vacancy voiceFor wall within wording
`
  .trim()
  .split(/\s+/);
