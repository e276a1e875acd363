import type { Category } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Picture } from '@/components/ui/picture';
import { withQuery } from '@/lib/urls';

export function CategoryRow({ categories }: { categories: Category[] }): ReactNode {
  return (
    <ul className="grid grid-cols-4 gap-x-3 gap-y-5 md:grid-cols-8 lg:gap-x-6">
      {categories.map(({ slug, name, image }) => (
        <li key={slug}>
          <Link
            href={withQuery('/search', { category: slug })}
            className="group block rounded-xl outline-offset-4"
          >
            <Picture
              image={image}
              sizes="(min-width: 768px) 170px, 28vw"
              className="arch"
              decorative
            />
            <p className="mt-2.5 line-clamp-2 text-center text-xs font-medium sm:text-sm">{name}</p>
          </Link>
        </li>
      ))}
    </ul>
  );
}
