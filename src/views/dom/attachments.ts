// Objects that live on a node between renders, such as the plot.
import type { ReactiveController } from 'lit';
import { windowOf, withElement } from './directives.js';

/** Something that lives on a node between renders, and holds observers or timers that must be released. */
export interface Attachment<Content> {
  /** Called after each render, when the node is in the page. */
  show(content: Content): void;
  dispose(): void;
}

export class Attachments implements ReactiveController {
  readonly #all = new Map<Element, { attachment: Attachment<unknown>; content: unknown }>();

  /** A directive for the node that the attachment lives on. */
  readonly attach = <Content>(Kind: new (node: HTMLElement) => Attachment<Content>, content: Content): unknown =>
    withElement((node) =>
      this.#all.set(node, { attachment: this.#all.get(node)?.attachment ?? new Kind(node), content }),
    );

  hostUpdated(): void {
    // A render may have removed nodes, whose attachments must be disposed of too.
    this.hostDisconnected();
    for (const { attachment, content } of this.#all.values()) attachment.show(content);
  }

  hostDisconnected(): void {
    for (const [node, { attachment }] of this.#all) {
      if (node.isConnected) continue;
      attachment.dispose();
      this.#all.delete(node);
    }
  }
}

/** Tells a view how wide CSS has made a node, and again whenever that changes. */
export class WidthWatcher implements Attachment<(pixels: number) => void> {
  #onWidth?: (pixels: number) => void;
  #pixels = 0;
  readonly #observer: ResizeObserver;

  constructor(node: HTMLElement) {
    this.#observer = new (windowOf(node).ResizeObserver)(([{ contentRect }]) => {
      this.#pixels = contentRect.width;
      this.show();
    });
    this.#observer.observe(node);
  }

  show(onWidth = this.#onWidth): void {
    this.#onWidth = onWidth;
    if (this.#pixels) onWidth?.(this.#pixels);
  }

  dispose(): void {
    this.#observer.disconnect();
  }
}
