import './optional-providers';
