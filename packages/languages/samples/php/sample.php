<?php
namespace App\List;
use Vendor\Enum\{Base, Other};
/** It's a {@link model}. */
#[Route('/a#b', methods: [['GET']])] final class Größe extends Base { # it's a comment
  const DEFAULT = 1_000.5e3 + 0b11; /* inline */
  public function list(?int $n, ID $id): static { yield from $this?->class->print(array: true); }
}
enum Suit: string { case Hearts = 'it\'s \n'; }
$text = "a\t\$b $user->name $row[id] {$map["k"]->{$key}} ${old} // text" . `ls $dir`;
echo Suit::class, Suit::from(__DIR__), Suit::Hearts, new \DateTime(), PHP_EOL, strlen("?>");
$mail = <<<BODY
  We're "open" $when
  BODY_TEXT
  BODY . <<<'RAW'
$literal
RAW;
/**
 * @param array<int, Item>|null $items It's a list.
 */
$make = fn(array $items) => count(array(null, self::ALL)) and isset($items) ? make() : 0;
class Tag { public private(set) string $name { get => $this->name; set(string $value) { return; } } }
Error: can't read
