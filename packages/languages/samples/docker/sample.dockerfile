# syntax=docker/dockerfile:1
FROM --platform=$BUILDPLATFORM node:22-alpine AS build
ARG VERSION=1.2
ENV URL=https://example.com/#top NAME="a \"b\" ${VERSION:-1}" \
    # it's skipped

    USER='root' DIR=a\ b
RUN --mount=type=cache,target=/cache apk add --no-cache git \
  # from the registry
  && export A=1 && B=2 && if true; then echo "run $HOME"; fi
run ["npm", "ci"]
COPY <<one.txt <<-"END" /etc/
first
one.txt
FROM it's text
	END
RUN <<EOF
echo hello
EOF
ONBUILD COPY . /copy
HEALTHCHECK --interval=30s CMD ./ping || exit 1
EXPOSE 80 443/tcp
  && stray fragment
LABEL note="unfinished
USER app
RUN cat << 'END' \
  > /etc/motd # greets
it's here
END
CMD serve 'a b' # the default
