/** A field that the property grid is asked to show and focus. */
export interface WantedProperty {
  readonly section: string;
  readonly property: string;
}
