export interface InspectorPlacement {
  /** The side of the window. Defaults to `'right'`. A narrow window always has it at the bottom. */
  dock: 'left' | 'right' | 'bottom';
  /** Folded, it shows only the state. */
  folded: boolean;
}

export interface InspectorOptions extends Partial<InspectorPlacement> {
  /** Called when the user docks, folds or unfolds the panel. */
  onPlace?: (placement: InspectorPlacement) => void;
}

export interface Inspector {
  /** Takes the inspector off the page. Destroying the scroller does that too. */
  remove(): void;
}
