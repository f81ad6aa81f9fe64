// Base UI's virtualized Combobox, on TanStack Virtual as its docs suggest.
// At its best here: no styling engine, a fixed row height and stable functions.
import { Combobox } from '@base-ui/react/combobox';
import { useVirtualizer } from '@tanstack/react-virtual';
import * as React from 'react';

const ROW_HEIGHT = 36;
const estimateSize = () => ROW_HEIGHT;
const getName = (city) => city.name;

function Rows() {
  const cities = Combobox.useFilteredItems();
  const [scroller, setScroller] = React.useState(null);
  const virtualizer = useVirtualizer({
    count: cities.length,
    getScrollElement: () => scroller,
    estimateSize,
    overscan: 3,
  });
  return (
    <div ref={setScroller} role="presentation" style={{ maxHeight: 320, overflow: 'auto' }}>
      <div role="presentation" style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <Combobox.Item
            key={key}
            index={index}
            value={cities[index]}
            style={{ position: 'absolute', top: start, height: ROW_HEIGHT }}
          >
            {cities[index].name}
          </Combobox.Item>
        ))}
      </div>
    </div>
  );
}

export function BaseUi({ options }) {
  return (
    <Combobox.Root virtualized items={options} itemToStringLabel={getName}>
      <Combobox.Input aria-label="City" />
      <Combobox.Portal>
        <Combobox.Positioner>
          <Combobox.Popup style={{ width: 400 }}>
            <Combobox.List>
              <Rows />
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  );
}
