# A comment \
  that goes on
-include config.mk
export CC ?= cc # the compiler
$(NAME)_FLAGS += -DHASH=\# ${EXTRA} \
  -O2
OBJECTS := $(SOURCES:.c=.o) $(shell echo (a) $$HOME) ${if a,{b}}
ifdef A
include := a variable
endif

.PHONY: all
all $(NAME:a=b) %.o: main.c | build # first
	@echo "it's $@" \
	  $<
ifeq ($(OS),Linux)
	# for the shell
else ifdef CI
	-rm -f a:b
endif
debug: FLAGS = -g
clean: ; @rm *.o
docs:
    npm run docs -- --out=a:b

ifndef QUIET
  $(info building: $(NAME)
endif
define template =
define $(1)_inner
endef
target: $(1)
endef
short = $x
