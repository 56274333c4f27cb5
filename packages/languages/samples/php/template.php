<ul class="<?= $kind ?> wide">
<?php foreach ($items as $item): // each one ?>
  <li>It's for <?php echo $item ?></li>
<?php endforeach ?>
</ul>
<option value=<?= $id ?> selected>
