const wrap = <Item = Row,>(value: Item) => [value];
const first = <T extends object>(list: T[]) => list[0];
type Pick = <T>(value: T) => T;

export function Table({ rows }: Props): React.ReactNode {
  const [open, setOpen] = useState<boolean>(false);
  return <Grid<Map<string, () => void>> rows={rows}>{open ? <b>(yes)</b> : null}</Grid>;
}
