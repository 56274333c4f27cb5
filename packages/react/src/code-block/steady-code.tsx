import * as React from "react";
import { adoptWhilePrinting } from "./print-sheet";
import { restoreSelection, type SavedSelection, saveSelection } from "./selection";
import { unpinUntilScrolled } from "./unpin-gutter";

/** A `code` element with more children than this has some hundreds of lines. */
const MANY_CHUNKS = 8;

type Props = React.HTMLAttributes<HTMLElement>;

// Only a class can look at the DOM just before React changes it.
const createSteadyCode = (): React.ComponentType<Props> =>
  class SteadyCode extends React.Component<Props> {
    element = React.createRef<HTMLElement>();
    /** Reading the selection forces a layout, so it is read only when it may be here. */
    mayBeSelected = true;
    stopWatchingPrint?: () => void;
    wasLong = false;
    onSelectionChange = (): void => {
      this.mayBeSelected = true;
    };

    componentDidMount(): void {
      this.element.current?.ownerDocument.addEventListener("selectionchange", this.onSelectionChange);
      if (this.element.current && this.props.style) this.stopWatchingPrint = adoptWhilePrinting(this.element.current);
    }

    componentWillUnmount(): void {
      this.element.current?.ownerDocument.removeEventListener("selectionchange", this.onSelectionChange);
      this.stopWatchingPrint?.();
    }

    getSnapshotBeforeUpdate(): SavedSelection | null {
      const saved = this.mayBeSelected && this.element.current ? saveSelection(this.element.current) : undefined;
      this.mayBeSelected = saved !== undefined;
      return saved ?? null;
    }

    componentDidUpdate(_props: Props, _state: unknown, saved: SavedSelection | null): void {
      const code = this.element.current;
      if (saved && code) restoreSelection(code, saved);
      if (this.wasLong || !code?.parentElement || code.childElementCount <= MANY_CHUNKS) return;
      this.wasLong = true;
      unpinUntilScrolled(code.parentElement);
    }

    render(): React.ReactNode {
      return <code {...this.props} ref={this.element} />;
    }
  };

/**
 * A `code` element that keeps the selection while its lines change: browsers lose their place in a text node that is
 * rewritten. Server components have no classes and no updates, so there it is the bare element.
 */
export const SteadyCode = /* @__PURE__ */ (() =>
  (React as Partial<typeof React>).Component ? createSteadyCode() : "code")();
