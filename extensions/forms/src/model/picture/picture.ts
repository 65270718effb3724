export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where a component is, in the form's pixels from the picture's corner. */
export interface Measure extends Box {
  name: string;
  /** The part that its containers leave visible. Missing on a hidden tab or card. */
  shown?: Box;
  /** Why a placeholder stands for it. */
  cause?: string;
  /** The headers of a tabbed pane's tabs. */
  tabs?: Box[];
}

export interface Picture {
  /** In the form's pixels. The PNG is `scale` times as large. */
  width: number;
  height: number;
  scale: number;
  png: Uint8Array;
  components: Measure[];
  warnings: { component: string; message: string }[];
}
