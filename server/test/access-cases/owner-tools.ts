export const ownerTools = {
  async ids({ market }) {
    const { id } = await market.owner.post('/admin/categories', { name: 'Guarded' });
    return { categoryId: id, legalSlug: 'terms' };
  },
  open: ['GET /legal/:legalSlug'],
};
