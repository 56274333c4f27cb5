<?xml version="1.0" encoding='UTF-8'?>
<?render it's > here ?>
<!DOCTYPE note [
  <!-- it's the subset -->
  <!ENTITY by "a > b">
]>
<x:note xmlns:x="urn:a" größe="&by;">
  <![CDATA[ <b> <!-- no comment --> ]] ]]>
  <script>if (a) &#x3C;</script><名前/>
</x:note>
