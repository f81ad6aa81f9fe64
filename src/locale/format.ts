type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Numbers and plurals of one language. In a plural form, `#` stands for the number. */
export function createFormat(language: string) {
  // Created on first use: a field that never shows a number should not pay for `Intl`.
  let numbers: Intl.NumberFormat | undefined;
  let rules: Intl.PluralRules | undefined;

  const number = (value: number) => (numbers ??= new Intl.NumberFormat(language)).format(value);

  function plural(count: number, forms: PluralForms) {
    rules ??= new Intl.PluralRules(language);
    return (forms[rules.select(count)] ?? forms.other).replace('#', number(count));
  }

  return { number, plural };
}
