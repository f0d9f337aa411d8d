# From the top of the checkout: docker build -f deploy/Dockerfile -t cartage:0.2.0 .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    ./mvnw --batch-mode --quiet -DskipLint -Dmaven.test.skip -Dmaven.javadoc.skip package \
    && mkdir /opt/cartage \
    && tar -xzf target/cartage-*.tar.gz -C /opt/cartage --strip-components=1

FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home cartage
COPY --from=build /opt/cartage /opt/cartage
ENV PATH=/opt/cartage/bin:$PATH \
    QUARKUS_HTTP_HOST=0.0.0.0 \
    JAVA_OPTS=-XX:MaxRAMPercentage=70
USER 10001
WORKDIR /home/cartage
# The first solve makes the class archive, which every container would otherwise make anew.
RUN cartage solve /opt/cartage/examples/rani.json >/dev/null
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=60s \
    CMD ["curl", "--fail", "--silent", "--output", "/dev/null", "http://127.0.0.1:8080/q/health/ready"]
ENTRYPOINT ["cartage"]
CMD ["serve"]
