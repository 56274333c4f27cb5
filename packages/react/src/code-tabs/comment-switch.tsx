import type { Properties } from "@tintline/core";
import type { ReactElement } from "react";

interface Props {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
  part: Properties;
}

export const CommentSwitch = ({ label, isOn, onChange, part }: Props): ReactElement => (
  <button {...part} type="button" role="switch" aria-checked={isOn} onClick={() => onChange(!isOn)}>
    {label}
    <svg viewBox="0 0 26 14" width="2.1em" height="1.15em" fill="currentColor" aria-hidden>
      <rect x={0.5} y={0.5} width={25} height={13} rx={6.5} stroke="currentColor" fillOpacity={isOn ? 0.25 : 0} />
      <circle cx={isOn ? 19 : 7} cy={7} r={isOn ? 4.5 : 3} />
    </svg>
  </button>
);
