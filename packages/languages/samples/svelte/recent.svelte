<svelte:boundary>
  <p {@attach tip(text)}>{await load()}</p>
</svelte:boundary>
