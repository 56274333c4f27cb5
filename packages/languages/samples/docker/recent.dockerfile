COPY --parents --exclude=*.md src/ ./
RUN --mount=type=secret,id=token,env=TOKEN make
