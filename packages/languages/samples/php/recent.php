<?php
namespace App\Models;

readonly class User
{
    final const string ROLE = 'guest';
    public private(set) string $name { get => $this->name; }

    #[\NoDiscard]
    public function __invoke() { return new Query()->first() |> trim(...); }
}
