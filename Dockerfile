FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN CGO_ENABLED=0 go build -trimpath -ldflags=-s -o /image/usr/local/bin/roster ./cmd/roster
# Providers and mail servers need the certificate authorities, and imports need /tmp.
RUN install -D -m 644 /etc/ssl/certs/ca-certificates.crt /image/etc/ssl/certs/ca-certificates.crt \
    && install -d -m 1777 /image/tmp \
    && mkdir /data

FROM scratch
COPY --from=build /image/ /
COPY --from=build --chown=65532:65532 /data /data
USER 65532:65532
WORKDIR /data
VOLUME /data
ENV ROSTER_LISTEN=:8080
EXPOSE 8080
ENTRYPOINT ["/usr/local/bin/roster"]
CMD ["serve"]
