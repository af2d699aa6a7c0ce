/** What is picked in one view and lit up in all. */
export interface Selection {
  /** A truck's number; null for all of them. */
  truck: number | null;
  /** The index of one of its stops. */
  stop?: number;
  order?: string;
  /** The order was moved by keyboard, so the focus follows it. */
  takesFocus?: boolean;
}

export interface SelectionProps {
  selection: Selection;
  onSelect: (selection: Selection) => void;
}
