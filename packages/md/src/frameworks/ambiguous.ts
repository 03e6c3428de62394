// Replaces `@void/md` in a file that could belong to several frameworks, so that calling a hook explains the problem.
function ambiguous(): never {
  throw new Error(
    'This project has several frameworks, and the file that imports @void/md could be of more than one. ' +
      "Import from that framework's adapter instead, such as @void/react, or from @void/md/html.",
  )
}

export { ambiguous as FrontmatterContext, ambiguous as setFrontmatter, ambiguous as useFrontmatter }
