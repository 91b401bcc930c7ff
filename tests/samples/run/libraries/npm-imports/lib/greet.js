import React from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

export const greet = (name) => renderToStaticMarkup(React.createElement('p', null, `"from 'react'", says ${name}`));
