import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HeapPool } from '../../../src/worker/heap-pool';

test('limits at work and heaps at rest never pass the total together, and everyone gets a turn', () => {
  const move = fc.tuple(fc.nat(7), fc.constantFrom(30, 80), fc.nat(100));
  fc.assert(
    fc.property(fc.array(move, { minLength: 30 }), (moves) => {
      const pool = new HeapPool(100);
      const tenants = Array.from({ length: 8 }, () => ({
        state: 'idle',
        held: 0,
        limit: 0,
        heldMb() {
          return this.held;
        },
        evict() {
          expect(this.state).not.toBe('working');
          this.held = 0;
        },
      }));
      const finish = (tenant, share) => {
        if (tenant.state === 'working') tenant.held = (tenant.limit * share) / 100;
        tenant.state = 'idle';
        pool.leave(tenant);
      };
      for (const [index, limit, share] of moves) {
        const tenant = tenants[index];
        if (tenant.state !== 'idle') finish(tenant, share);
        else {
          Object.assign(tenant, { state: 'waiting', limit: Math.max(limit, tenant.held) });
          pool.enter(tenant, tenant.limit, () => (tenant.state = 'working'));
        }
        expect(
          tenants.reduce((sum, one) => sum + (one.state === 'working' ? one.limit : one.held), 0),
        ).toBeLessThanOrEqual(100.001);
      }
      for (let next; (next = tenants.find(({ state }) => state === 'working'));) finish(next, 50);
      expect(tenants.filter(({ state }) => state !== 'idle')).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
