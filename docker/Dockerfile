# One image for every service. Build it from the repository's root: docker build -f docker/Dockerfile .
FROM node:22-bookworm-slim AS build
WORKDIR /opt/trunkline
COPY . .
# Installing also builds dist.
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /opt/trunkline
COPY --from=build /opt/trunkline/package.json ./
COPY --from=build /opt/trunkline/node_modules node_modules
COPY --from=build /opt/trunkline/dist dist
RUN install -d -o node -g node /var/lib/trunkline
# The user node, by number, so that Kubernetes can tell that it is not root.
USER 1000:1000
ENV NODE_ENV=production NODE_OPTIONS=--enable-source-maps
VOLUME /var/lib/trunkline
EXPOSE 3690 8080
HEALTHCHECK --interval=10s --timeout=8s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:8080/readyz').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
# The embedded server. In a cluster, each service's command is node dist/NAME/main.js.
CMD ["node", "dist/cli/main.js", "serve", "--data", "/var/lib/trunkline", "--host", "0.0.0.0", "--svn-port", "3690", "--http-port", "8080"]
