// Properties that only the kit's own code reads, which the build shortens. A minifier cannot know
// that. A name that is missing here only stays long; a test checks those that are here.
export const INTERNAL_NAMES = `
  abortLookUps accept activate active addCreated added addRow advance afterInput ahead asideItem
  awaited bare batch batches buttonProps buttonRef candidates canLookUp capacity cause cells
  change check chosen claim complaint connect controller created cursors demandProps detailsOf
  displayOf drop edges effects elementProps ends entering entry exact extendList fieldProps
  findAutoRow findMatch findPlain finds findSelected finish fit flush folded followsQuery forget
  forgiving found getFullKey getKey getLabel getOwnKey getRawLabel getState getValue getValueKey
  given goesOn handleRef hasChanged hasCustomGroups hasCustomRows hasFailed hasPlainRows
  hasStringOptions heading held hiddenInputs hits hold holds identify indexAt inlineHost
  inSourceOrder instead inUse isAnswered isAtEnd isBusy isDisabled isEcho isExclusive isFiltered
  isFixed isFixedItem isFocused isFramed isGroup isHeld isLate isLeaving isListing isLoaded
  isMatch isMeasured isNearEnd isNeeded isNew isOpen isOptionSelected isPaged isPartial
  isRemovable isSeen isSelected isShown isStale isSubmitted isTouch isUndone isValueMissing
  isWhole keepsFirst keepsQuery keyAt keyOf kind knownOptionOf labelAt labelOf last lastReason
  lastStart latest layout letters limit list listboxRef loadedAt losses mapping markSpent
  matchCount measure measured missed mode more muiProps muiState muiStatusRef navigate near
  needsLookUp needsNoRoom nextId note offsetOf onBlankClick onEscape onFill onHighlight onLeave
  onMuiChange onMuiInputChange onNearEnd onPick optionAt optionOf originOf overflowOf overwrites
  owed parsed pass passedOn pendingText phrase pick picking placeOf plan planFreeText plural popup
  positionAt positions problem publish queryText queue ranked ranks read readAt refused remember
  rememberMissing renderCount renderRow reportNearEnd requests resolvesIds resolving rest
  restoreActiveDescendant restoreDefault revision room rootProps rulesAmong rulesFor run runner
  sample scan scroll sections selection send sent setAside setButton setDemand setInlineHost setOf
  setOpen setQuery setSize setText shared sharedLabels show shown showsInInput sizes slips sorted
  source sourceId sources spinner stable stableItems starts stop terms timer toggleOf tooltipAt
  toTop toWhole tray trueCount unknown unlisted usedAs usesIds view waits wantsOpen wantsRows
  wasTouched way whenDone whole wholeItems why withCount withheld words work working worst wraps
`.match(/\w+/g);
