FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
# Builds the project, then reinstalls only the runtime dependencies, at the lockfile's versions.
RUN npm run prepare \
  && rm -rf node_modules */node_modules client/.next/cache \
  && CI=true npx --yes pnpm@12.30.1 install --prod --frozen-lockfile --filter markethall

FROM node:24-bookworm-slim
COPY --from=build /app /app
RUN ln -s /app/server/dist/bin/markethall.mjs /usr/local/bin/markethall \
  && install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
ENV DATA_DIR=/data HOST=0.0.0.0 PORT=3000
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=2m --interval=10s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["markethall"]
CMD ["start"]
