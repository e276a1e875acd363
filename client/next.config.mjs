/** @type {import('next').NextConfig} */
export default {
  transpilePackages: ['@markethall/shared'],
  poweredByHeader: false,
  agentRules: false,
  // `npm run typecheck` checks the types, so that a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};
