%YAML 1.2
---
guide: manual.html#setup # see first
url: http://a.example:80/x
text: it's "plain", [really] 1
  'and goes on
"quoted: key": 'it''s # no comment'
a key: "two \n
  lines"
on: [push, 1, true, "a", {b: c, "d":2, e:f}, http://x, ~]
numbers:
  - 0x1F
  - -1_000.5e3 # c
  - .inf
  - 1.2.3
  - 2024-01-02T03:04:05Z
  - true story
  - False
  - null
base: &base !!map
  <<: *base
steps:
  - run: |- # why
      # no comment

      a: 'b
     # a comment
    name: x
  - >
   folded
  - |2 # why
      deeper
    # text
  - empty: |
    next: {
      ? a : 2001-01-01, # c
    }
? complex
: a | b
cmd: echo a > b
...
---
{{- /* Usage: it's
a template */ -}}
{% if debug %}
hosts: [ {{ .Values.names | join ", " }}, 'a' ]
blurb: Songs from
  1984
open:
  - double: "never closed
      deeper: text
    single: 'never closed
    flow: [a, b
  - next
  - 'two
    lines'
