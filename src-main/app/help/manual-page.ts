/** The manual, as the build makes it from docs/guide. */

/** From one heading to the next. */
export interface ManualSection {
  /** The heading's anchor, as GitHub spells it. */
  anchor: string;
  title: string;
  depth: number;
  /** With its heading. A link within the manual is `#page/anchor`, and there are no others. */
  html: string;
}

export interface ManualPage {
  /** Its file's name, without `.md`. */
  id: string;
  /** The heading that it stands under in the contents. */
  chapter: string;
  label: string;
  sections: ManualSection[];
}
