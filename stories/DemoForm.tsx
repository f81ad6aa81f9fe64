import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import * as React from 'react';

interface DemoFormProps {
  form: {
    handleSubmit: (onValid: (data: unknown) => void) => React.SubmitEventHandler;
    reset: () => void;
  };
  children: React.ReactNode;
}

/** A `form` element with Submit and Reset, which shows the data that it submitted. */
export function DemoForm({ form, children }: DemoFormProps) {
  const [data, setData] = React.useState<unknown>();
  return (
    <Stack component="form" spacing={2} onSubmit={form.handleSubmit(setData)}>
      {children}
      <Stack direction="row" spacing={1} useFlexGap>
        <Button type="submit" variant="contained">
          Submit
        </Button>
        <Button onClick={() => form.reset()}>Reset</Button>
      </Stack>
      <output style={{ overflowWrap: 'anywhere' }}>
        <code>{JSON.stringify(data)}</code>
      </output>
    </Stack>
  );
}
