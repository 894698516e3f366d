export { inspector } from './inspector';
export type { Inspector, InspectorOptions, InspectorPlacement } from './types';
