import * as React from "react";
import { followEnd, type Follower } from "./follow-end";
import { type GetBlockProps, useBeforePaint, useBlockProps } from "./use-block-props";

export interface FollowResult {
  /** `false` from when the reader scrolls up until they return to the end. */
  isFollowing: boolean;
  /** Goes to the end, and follows again. */
  scrollToEnd(): void;
  getBlockProps: GetBlockProps;
}

/** Keeps the end of a log or an answer in view as it grows, unless the reader has scrolled up. */
export function useFollow(): FollowResult {
  const [root, getBlockProps] = useBlockProps();
  const [isFollowing, setIsFollowing] = React.useState(true);
  const follower = React.useRef<Follower>(undefined);
  useBeforePaint(() => {
    setIsFollowing(true);
    follower.current = root ? followEnd(root, setIsFollowing) : undefined;
    return follower.current?.stop;
  }, [root]);
  const scrollToEnd = React.useCallback(() => follower.current?.scrollToEnd(), []);
  return { isFollowing, scrollToEnd, getBlockProps };
}
