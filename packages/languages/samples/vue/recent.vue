<script setup lang="ts" generic="T extends Item">
const model = defineModel<T>();
</script>

<template><img :id :src /></template>
