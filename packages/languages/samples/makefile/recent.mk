pack: export STAMP = $(shell cd src; date); 1
all: build .WAIT pack
	@# don't print this
