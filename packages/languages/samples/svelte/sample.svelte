<script lang="ts">
  let n: number = $state(0);
</script>
<!-- {no} -->
{#each items as { id }, i (id)}
  <Ui.Row {id} {...rest} on:click|once={() => n > 1 && go({ a: "}" })} class="a {b ? "c" : 'd'} &amp;" title='{n}' x=y
    // why
    {@attach tip(n)} />
{:else if n < 2}
  it's {`a ${n}`} {/}/.test(a)} {@html raw}
{/each}
{#await p.then(f) then v}<svelte:self />{/await}
<style lang="scss">
  a { top: $b; }
</style>
{#snippet row(item)}{@const name = item.name}{/snippet}
