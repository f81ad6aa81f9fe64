// Types only: the grid is reached through the `api` that it passes, so no app has to install it.
import type { GridRenderEditCellParams } from '@mui/x-data-grid';
import type { LooseProps } from '../components/props.js';
import type { UseAsyncOptionsParameters } from '../features/remote/loader/parameters.js';

export type EditCell = GridRenderEditCellParams<object, unknown>;
export type GridApi = EditCell['api'];

export type ColumnProps = LooseProps & Partial<UseAsyncOptionsParameters<unknown, unknown>>;

export const isEditing = ({ api, id, field }: EditCell) => api.getCellMode(id, field) === 'edit';
