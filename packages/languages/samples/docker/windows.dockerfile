# escape=`
WORKDIR C:\
RUN dir `
  copy
CMD ["cmd"]
