<script setup lang="ts">
const n: number = <number>1;
</script>
<script lang="tsx">const a = <b>c</b></script>
<template>
  <!-- {{ no }} -->
  <MyList v-for="(a, i) in items" :key="a.id > 1 ? 'x' : `y${i}`" @click.stop = 'go("a")' v-else #[slot.name]="{ b }" title="{{ a }}">
    it's {{ a < b ? "<i>" : f({ c: 1 }) }} &amp; { text }
  </MyList>
  <v-btn href=#top :a="'open" b />
  {{ open
</template>
<style scoped lang="scss">
a { top: $b; } // c
</style>
<i18n>{ "a": 1 }</i18n>
<i18n lang="yaml">
a: 1
</i18n>
<div v-pre><div>{{ if raw }}</div><b>&amp;</b></div>
<Script v-model="text">It's {{ text }}</Script>
