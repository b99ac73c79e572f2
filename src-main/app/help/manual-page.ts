/** The manual, as the build makes it from docs/guide. */

/** A part of a page, from one heading to the next. */
export interface ManualSection {
  /** The heading's anchor, as GitHub spells it. */
  anchor: string;
  title: string;
  depth: number;
  /** The section's HTML, with its heading. Every link in it leads within the manual, as `#page/anchor`. */
  html: string;
}

export interface ManualPage {
  /** The page's file name, without `.md`. */
  id: string;
  /** The heading that it stands under in the contents. */
  chapter: string;
  label: string;
  sections: ManualSection[];
}
