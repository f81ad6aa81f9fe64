export interface PickerProps {
  /**
   * What the button opens. `'auto'` is a sheet below the theme's `sm` breakpoint, else a popover.
   * @default 'auto'
   */
  presentation?: 'auto' | 'popover' | 'sheet' | undefined;
}
