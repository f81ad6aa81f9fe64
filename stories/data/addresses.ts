const ADDRESS = /^[^\s<>@]+@[^\s<>@]+\.[^\s<>@]+$/;

/** The address in `Jo Doe <jo@example.com>`. A bare one is returned as it is. */
export const addressOf = (text: string) => /^[^<>]*<(.*)>$/.exec(text)?.[1] ?? text;

export const validateAddress = (text: string) =>
  ADDRESS.test(addressOf(text)) ? undefined : `“${text}” is not an address.`;
