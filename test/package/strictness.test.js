import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { compile } from './compile.js';

// Each optional prop is given `undefined`, which this setting refuses unless the type names it.
const code = `
import type { AsyncAutocompleteProps, AutocompleteFieldProps, AutocompletePickerProps, GroupedAutocompleteProps, HighlightedTextProps } from 'mui-autocomplete-kit';
import type { UseRhfAutocompleteParameters } from 'mui-autocomplete-kit/react-hook-form';
import type { AutocompleteProps } from '@mui/material/Autocomplete';

type Refusing<Props> = keyof {
  [Name in keyof Props as {} extends Pick<Props, Name>
    ? Record<Name, undefined> extends Pick<Props, Name> ? never : Name
    : never]: true;
};
declare const refusing: Exclude<
  | Refusing<AutocompleteFieldProps<string, false, false, false, (option: string) => number>>
  | Refusing<AsyncAutocompleteProps<string>>
  | Refusing<AutocompletePickerProps<string>>
  | Refusing<GroupedAutocompleteProps<string>>
  | Refusing<HighlightedTextProps>
  | Refusing<UseRhfAutocompleteParameters<{ id: number }>>,
  Refusing<AutocompleteProps<string, false, false, false>>
>;
export const none: never = refusing;
`;

it(
  'takes undefined for an optional prop under exactOptionalPropertyTypes',
  { timeout: 180_000 },
  () => {
    const file = path.resolve('test/package/strict.ts');
    const program = compile([], { [file]: code }, { exactOptionalPropertyTypes: true });
    const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    ).toEqual([]);
  },
);
