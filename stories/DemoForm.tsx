import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import * as React from 'react';

interface DemoFormProps<Data> {
  form: {
    handleSubmit: (
      onValid: (data: Data) => void,
      onInvalid: () => void,
    ) => React.SubmitEventHandler;
    reset: () => void;
  };
  onSave?: (data: Data) => void;
  children: React.ReactNode;
}

/** A `form` element with Submit and Reset, which shows the data that it submitted. */
export function DemoForm<Data>({ form, onSave, children }: DemoFormProps<Data>) {
  const [data, setData] = React.useState<Data>();
  function save(valid: Data) {
    setData(valid);
    onSave?.(valid);
  }
  return (
    <Stack
      component="form"
      spacing={2}
      onSubmit={form.handleSubmit(save, () => setData(undefined))}
    >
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
