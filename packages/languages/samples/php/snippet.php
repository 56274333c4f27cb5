$count = 3;
<?php if ($count < 4) { ?>
<b>few</b>
<?php echo "streamed
