# Build from the project's root: docker build -f docker/Dockerfile -t arcwise .
FROM node:20-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local /usr/local
WORKDIR /source
COPY . .
RUN bin/build

FROM eclipse-temurin:17-jre-jammy
RUN useradd --uid 10001 --create-home arcwise && install -d -o arcwise /var/lib/arcwise
COPY --from=build /source/bin/arcwise /opt/arcwise/bin/arcwise
COPY --from=build /source/target/quarkus-app /opt/arcwise/app
USER 10001
ENV ARCWISE_HOST=0.0.0.0 ARCWISE_DATA_DIR=/var/lib/arcwise
VOLUME /var/lib/arcwise
EXPOSE 8080
# In bash, since a runtime image need not have curl.
HEALTHCHECK --start-period=60s CMD ["bash", "-c", \
  "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["/opt/arcwise/bin/arcwise"]
